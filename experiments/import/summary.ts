/** What an import read and stored. */
export interface ImportSummary {
  /** The file's runs that were new to the folder. */
  readonly added: number;
  readonly alreadyStored: number;
  /** The runs that the folder now holds, from all its files. */
  readonly done: number;
  /** The runs that the folder lacks for every setting to be tried on every instance. They are holes in a report. */
  readonly missing: number;
  /** How many instances the file has. */
  readonly instances: number;
  readonly procedures: readonly string[];
  /** What was taken as a parameter. */
  readonly parameters: readonly string[];
  /** The headings of the columns that were not read. */
  readonly ignored: readonly string[];
}
