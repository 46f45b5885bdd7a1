// The words of headings, in the languages that planners most often send. Values settle what these cannot.

import { anyOf } from './bare.js';

export const JOB = anyOf(
  'jobs?|orders?|(work|production|shop|sales) ?order|wo|tasks?|products?|items?|parts?|batch|lot|trabajo|pedido',
  'orden|tarea|producto|(fertigungs)?auftrags?|artikel|commande|ordre|of|produit|article|ordem|encomenda|produto|ordine',
  'commessa|lavoro|opdracht|zlecenie|zlecenia|zamówienie|zadanie|sipariş|iş( emri)?|zakázka|заказ|订单|訂單',
  '工单|工件|作业|任务|注文|受注|オーダー|ジョブ|製番|주문',
);
export const LABEL = anyOf(
  'names?|ids?|no|n|nr|num|number|#|code|ref|reference|nombre|numero|codigo|nom|nome|nummer|numer|codice|naam',
  'nazwa|kodu?|adı|номер|号|编号|名称|名|番号|번호',
);
export const MACHINE = anyOf(
  'machines?|stages?|stations?|work ?(cent(er|re)|station)|resource|maquina|etapa|maschinen?|arbeitsplatz',
  'centro de trabajo|puesto|poste( de (travail|charge))?|macchina|reparto|centro di lavoro|werkplek|maszyna|stanowisko',
  'makine|tezgah|istasyon|stroj|станок|机器|设备|机台|機械|設備|マシン|설비',
);
export const OPERATION = anyOf(
  'operations?|op|oper|steps?|seq|sequence|routing( step)?|arbeitsgangs?|vorgangs?|avo|ag|schritt|reihenfolge|folge',
  'operación|paso|secuencia|opération|étape|phase|operazione|fase|sequenza|operação|passo|sequência|bewerking',
  'stap|volgorde|operacj[ai]|krok|kolejność|operasyon|işlem( sırası)?|adım|sıra|операция|工序|工步|顺序|工程|工順|順序',
);
export const TIME = anyOf(
  '(processing|process|proc|run|cycle|operation|op|machine|std|standard) ?times?|processing|run|times?|durations?',
  'tiempos?( de (proceso|procesamiento|ciclo|operación))?|duración|(bearbeitungs|prozess|vorgabe|lauf)?(dauer|zeit(en)?)',
  'durées?|temps( (de traitement|opératoire|de cycle))?|temp[oi]s?( d[ei] (processamento|processo|lavorazione|ciclo))?',
  'durata|duração|(bewerkings)?tijd(en)?|duur|czasy?( (obróbki|trwania|operacji))?|(işlem )?süre(si|ler)?|время',
  '(加工|作业|处理|作業|処理|所要)?(时间|時間)|工时|工数|시간',
);
export const DUE = anyOf(
  'due ?(dates?|times?|by|at)?( .*)?|.* (due( date)?|deadline)|deadlines?( .*)?|delivery (date|time)|promised?( date)?',
  'fecha (de )?(entrega|limite|vencimiento|compromiso)( .*)?|entrega|vencimiento|plazo( de entrega)?',
  '(data|prazo) de entrega|prazo|data limite|vencimento|liefer(termin|datum|frist)e?|termine?|frist',
  'f(a|ae)llig(keit(sdatum|stermin)?| am| bis| in)?|échéances?|date (limite|de livraison|d échéance|due)|délai( de livraison)?',
  'scadenza|data (di )?(consegna|scadenza)|lever(datum|termijn)|vervaldatum|uiterste datum',
  'termin (realizacji|dostawy|wykonania|tarihi)|data dostawy|teslim(at)? (tarihi|zamanı|süresi)|son tarih',
  'termín dodání|leveransdatum|срок( .*)?|交货?期|交貨期|交[货付貨](日期?|时间)|截止(日期|时间)?|納期日?(時)?|納入期限|期限|締切日?|납기일?',
);
/** These name due dates unless something else does, but some could name a stage of the line as well. */
export const PERHAPS_DUE = anyOf(
  '(delivery|deliver|ship|shipping|dispatch|need|needed|required|requested|wanted|finish|ready|target) (date|by|on)',
  'fertig bis|delivery|required|needed|target|(end|fertigstellungs|wunsch|kunden|soll)termin|lieferung|livraison|consegna',
  'levering|levertijd|lieferzeit|einddatum|dostawa|teslim(at)?|交货|交付|出荷日|納品日',
);
export const QUANTITY = anyOf(
  'quantity|quantities|qty|units|pieces|pcs|(lot|batch|order) ?size|[a-z]*menge|anzahl|st(ü|ue)ckzahl|losgr(ö|oe)ße',
  'cantidad|unidades|quantité|qté|quantità|qtà|quantidade|qtde?|aantal|hoeveelheid|ilość|liczba sztuk|miktarı?',
  'množství|antal|количество|数量|數量|件数|批量|個数|수량',
);
/** These name a quantity only when they are the whole heading. */
export const PIECES = anyOf(
  '(no|number|nb|nombre|n|numero)( (of|de|di))? (parts|items|pieces|piezas|pezzi|peças)|anz',
  'amount|count|demand|st(ü|ue)ck|stk|cant|piezas|uds|q tà|pezzi|peças|stuks|sztuki?|szt|adet|кол во|шт',
  'tamaño de lote|taille de lot|ロット数',
);
export const WEIGHT = anyOf('weights?|wt|peso|gewicht|poids|penalty|waga|ağırlık|вес|重量|权重');
export const RELEASE = anyOf(
  'releases?|ready|arrival|available|earliest|liberacion|llegada|freigabe|starttermin|rilascio|liberação|投产|着手',
);
export const SETUP = anyOf(
  'set ?ups?|changeovers?|r(ü|ue)st(en|zeit(en)?)?|tiempo de (preparación|cambio)|réglage|attrezzaggio',
  'omstel(tijd|len)|przezbrojeni[ea]|tpz|hazırlık süresi|换型|准备时间|段取り?',
);
export const TOTAL = anyOf(
  '(sub ?)?total[es]?|totales|totali|totaux|sum|suma|summe|gesamt[a-z]*|insgesamt|zwischensumme|somme|soma|somma',
  'totaal|razem|łącznie|ogółem|toplam|celkem|summa|итого|всего|合计|总计|小计|合計|総計|小計|합계',
  'average|mean|promedio|durchschnitt|mittelwert|moyenne|gemiddelde?|średnia|ortalama|平均',
);
/** Times, but of no machine. */
export const DERIVED = anyOf(
  'slack|tardiness|lateness|makespan|completion|(lead|flow|waiting|wait|throughput) ?time|durchlaufzeit|verspätung',
  'holgura|retraso|retard|ritardo|atraso|doorlooptijd|opóźnienie|gecikme|总时间|总工时',
);
export const ATTRIBUTE = anyOf(
  'priority|priorities|prio|prioridad|prioridade|priorität|prioritaet|priorité|priorità|prioriteit|priorytet|öncelik',
  'приоритет|优先级|優先度|urgency|importance|rank|sequence|position|amount|count|size|volume|demand',
  'costs?|price|value|revenue|profit|margin|precio|coste|costo|importe|[a-z]*preis|kosten|prix|prezzo|preço|valor',
  'prijs|cena|fiyat|tutar|цена|价格|单价|金额|単価|価格|金額|year|week|date|fecha|datum|tarihi?|日期|日付',
  'customer|client|cliente|kunde|klant|klient|müşteri|客户|顧客|得意先|notes?|comments?|remarks?|description|notas',
  'observaciones|bemerkung(en)?|opmerking(en)?|uwagi|备注|備考|status|family|category|type|colou?r',
);
/** As part of a heading these could name a stage, as in "Cut to length". */
export const DIMENSION = anyOf(
  'length|width|height|thickness|diameter|länge|breite|höhe|dicke|durchmesser|largo|ancho|longueur|largeur',
  'temperature?|rev|version|seed|zip|postcode|plz|pos|data',
);

/** The beginnings of words for stages of production, which vouch for a column whatever its scale. */
export const PROCESS = anyOf(
  'saw|cut|drill|mill|turn|lathe|grind|weld|paint|coat|pack|assembl|inspect|test|qc|qa|wash|clean|rins|dry|oven',
  'furnace|autoclav|proof|soak|age?ing|temper|quench|anodi|galvani|kiln|cur(e|ing)|bak(e|ing)|heat|cool|anneal|harden|press|bend|punch|polish|sand|deburr|mix|fill|label',
  'print|mou?ld|cast|plat(e|ing)|laser|cnc|glu|sew|ferment|steril|check|finish|trim|form|machining|prep|load|unload',
  'säge|saege|schneid|zuschnitt|bohr|fräs|fraes|dreh|schleif|schwei|lack|verpack|montage|prüf|pruef|wasch|trock|ofen',
  'härt|bieg|stanz|cort|sierra|taladr|fresa|torn|sold|pint|embal|empa[cq]|envas|montaj|ensambl|horno|seca|lava',
  'sci(e|age)|(dé)?coup|perç|frais|tourn|soud|peint|emball|contrôl|four|séch|pliage|taglio|fora|salda|vernic|imball',
  'montagg|forno|collaudo|serra|fura|montagem|za(ag|gen)|snij|bo(or|ren)|frez|draai|lassen|verf|verven|spuit|inpak',
  'cięcie|piła|wierc|tocz|spaw|malow|pakow|montaż|piec$|szlif|kesim|kesme|delme|kaynak|boya|paket|fırın|büküm',
  'резка|сварка|окраска|сборка|упаковка',
);
export const UNSPACED_PROCESS = anyOf(
  '[切锯钻铣车磨焊漆装烘检]|溶接|塗装|組立|梱包|検査|穴あけ|研磨|乾燥|熱処理|热处理|旋盤',
);
