// What a title or a footnote says about the table, as in "Times in minutes per piece, due dates in hours".

import { anyOf, bare, containing, folded } from './bare.js';
import { readHeading, type Measure } from './measure.js';
import { mentionsDueDates, mentionsTimes } from './roles.js';
import { unitNamed, type Unit } from './units.js';

export interface StatedUnits {
  readonly times?: Unit;
  readonly dueDates?: Unit;
  readonly per?: Measure['per'];
}

const UNIT_LABEL = containing(
  'units?|uom|(zeit)?einheit|unidad(es?)?|unités?|unità|eenheid|jednostka|birim|单位|単位',
);
export const namesUnits = (bareText: string) => UNIT_LABEL.test(bareText);

const IN_UNIT = new RegExp(`(?:^| )${anyOf('in|en|em|w')} (\\p{L}{3,})`, 'u');

export function statedIn(remarks: readonly string[]): StatedUnits {
  let stated: StatedUnits = {};
  for (const remark of remarks) {
    // "Times and due dates in hours" is one statement, and "times in min and due dates in h" two.
    let subject = '';
    for (const clause of remark.slice(0, 400).split(/[,;、，。]|\. | [/|–-] | (?:and|und|y|et|e) /)) {
      subject += ` ${clause}`;
      const words = bare(subject.replace(/[()[\]]/g, ' '));
      const [ofTimes, ofDues] = [mentionsTimes(words), mentionsDueDates(words)];
      const { measure } = readHeading(clause.replace(/\.$/, ''));
      const isAboutUnits = (ofTimes || ofDues || namesUnits(words)) && !/\d ?\p{L}+\W*$/u.test(clause);
      const unit =
        unitNamed(IN_UNIT.exec(folded(clause))?.[1] ?? '') ?? (isAboutUnits ? measure.unit : undefined);
      if (typeof measure.per === 'number' && (ofTimes || unit)) stated = { ...stated, per: measure.per };
      if (unit === undefined || unit === 'calendar weeks') continue;
      if (ofDues) stated = { ...stated, dueDates: unit };
      if (!ofDues || (ofTimes && subject !== ` ${clause}`)) stated = { ...stated, times: unit };
      subject = '';
    }
  }
  return stated;
}
