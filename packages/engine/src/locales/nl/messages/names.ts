// The Dutch for the names that messages carry as data. A name that is not here stays as it is.

const TABLES: Readonly<Record<string, string>> = {
  schools: "scholen",
  students: "leerlingen",
  priorities: "voorrangsregels",
  allocation: "plaatsingen",
  demand: "aanmeldcijfers",
  levels: "niveaus",
};

/** With their articles, by the field or header in small letters and without underscores. */
const FIELDS: Readonly<Record<string, string>> = {
  student: "de leerling",
  school: "de school",
  capacity: "het aantal plaatsen",
  choices: "de voorkeurslijst",
  rank: "het voorkeursnummer",
  level: "het niveau",
  levels: "de niveaus",
  priority: "de voorrang",
  lottery: "het lotnummer",
  twins: "het tweelinglabel",
  friends: "het vriendenlabel",
  group: "de groep",
  institution: "de instelling",
  institutioncapacity: "het aantal plaatsen van de instelling",
  maxcapacity: "de maximale capaciteit",
  minimum: "het minimumaantal",
  reserved: "het aantal gereserveerde plaatsen",
  fixedschool: "de vaste school",
  guaranteedschool: "de gegarandeerde school",
  refusedby: "de weigerende school",
  keep: "de wens om te blijven",
  students: "het aantal leerlingen",
  firstchoices: "het aantal eerste voorkeuren",
  secondchoices: "het aantal tweede voorkeuren",
  thirdchoices: "het aantal derde voorkeuren",
  listlength: "de lengte van de lijst",
  completelist: "de lengte van een volledige lijst",
  completelistlength: "de lengte van een volledige lijst",
};

const OPTIONS: Readonly<Record<string, string>> = {
  schools: "scholen",
  students: "leerlingen",
  priorities: "voorrang",
  student: "leerling",
  allocation: "indeling",
  receipt: "controlebewijs",
  language: "taal",
  method: "methode",
  methods: "methoden",
  seed: "startcode",
  objective: "doel",
  friendsWeight: "gewicht van vrienden",
  balanceWeight: "gewicht van spreiding",
  balanceTolerance: "marge voor spreiding",
  protect: "beschermde lijsten",
  completeList: "volledige lijst",
  noWorseThan: "niet slechter dan",
  start: "beginindeling",
  fitness: "eigen fitnessfunctie",
  population: "populatie",
  generations: "generaties",
  crossover: "kruising",
  mutation: "mutatie",
  selection: "selectie",
  crossoverOperator: "soort kruising",
  mutationOperator: "soort mutatie",
  timeLimit: "tijdslimiet",
  polish: "nabewerking",
  prove: "bewijzen",
  extraSeats: "extra plaatsen",
  onlyRanked: "alleen gerangschikte leerlingen",
  placeRest: "restplaatsen verdelen",
  reserves: "volgorde van gereserveerde plaatsen",
  twinsRule: "regel voor tweelingen",
  waivePriorities: "voorrang telt niet mee",
  shareNumber: "gedeeld lotnummer",
  backend: "rekenkern",
  draws: "lotingen",
  tactics: "tactieken",
  runs: "herhalingen",
  sweep: "reeks gewichten",
  group: "groep",
  level: "niveau",
  list: "lijst",
  extra: "te verdelen plaatsen",
  goal: "doel",
  maxGrowth: "maximale groei",
  addSeats: "plaatsen erbij",
  listLength: "lengte van de lijst",
  columns: "kolommen",
  ignore: "overslaan",
  aliases: "andere schrijfwijzen",
  hidden: "verborgen rijen en kolommen",
  ranks: "voorkeursnummers",
  duplicates: "dubbele rijen",
  lenient: "onbruikbare voorkeuren weglaten",
  carry: "kolommen meenemen",
  csvSeparator: "scheidingsteken",
};

function lookUp(names: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.hasOwn(names, name) ? names[name] : undefined;
}

/** A plural, such as "leerlingen". */
export function nameTable(table: string): string {
  return lookUp(TABLES, table) ?? table;
}

/** With its article, such as "het lotnummer". */
export function nameField(field: string): string {
  const rank = /^choice(\d+)$/.exec(field)?.[1];
  if (rank) return `de ${rank}e voorkeur`;
  const group = /^reserved_(.+)$/.exec(field)?.[1];
  if (group) return FIELDS.reserved + (group === "GROUP" ? "" : ` voor ${group}`);
  return lookUp(FIELDS, field.toLowerCase().replaceAll("_", "")) ?? `het veld ${field}`;
}

export function nameOption(option: string): string {
  return lookUp(OPTIONS, option) ?? option;
}

/** For the column of twins or of friends. */
export function nameWishColumn(wish: string): string {
  return wish === "twins" ? "tweelingkolom" : "vriendenkolom";
}
