import type { LetterWords } from "../../en/letters/texts.js";
import { countOf, formatCount } from "../messages/phrases.js";

const ONE_NUMBER = "Elk kind heeft een lotnummer, en een lager nummer gaat voor.";
const PRIORITY_FIRST = "Voorrang op een school gaat vóór het lotnummer.";
const AFTER_A_SWAP =
  "Door een ruil kan een plaats toch naar een kind met minder of geen voorrang gaan.";
const BEST_LEFT = "Ieder kind kreeg de hoogste school op de eigen lijst waar plaats was.";
const ALL_TOGETHER =
  "Een computerprogramma heeft alle lijsten samen bekeken, om zo veel mogelijk kinderen te plaatsen, zo hoog mogelijk op hun lijst. Wie op een gewilde school komt, hangt ook af van waar ieder kind anders terecht kan.";

export const LETTER_WORDS: LetterWords = {
  title: "Brieven aan ouders",
  to: "Aan de ouders of verzorgers van",
  reference: (id) => `Ons kenmerk: ${id}`,
  greeting: "Geachte ouder of verzorger,",
  unnamed: "Uw kind",
  unnamedInAddress: (id) => `leerling ${id}`,

  placedAt: (name) => `${name} heeft een plaats op`,
  unplaced: (name) => `${name} is niet geplaatst.`,
  unplacedYet: (name) => `${name} heeft nog geen plaats.`,
  choice: (rank) => `Dit is de ${rank}e voorkeur op de lijst.`,
  tiedChoice: (rank) => `Dit is een van de scholen die u als ${rank}e voorkeur hebt opgegeven.`,
  pinned: "Deze plaats stond vooraf vast. De voorkeurslijst speelde daarom geen rol.",
  guaranteed: "Op deze school had uw kind een gegarandeerde plaats.",
  notChosen:
    "Deze school staat niet op de lijst. We konden uw kind op geen van de gekozen scholen plaatsen, en hebben daarom een vrije plaats geloot.",
  notChosenWithoutList:
    "We hebben voor uw kind geen voorkeurslijst, en hebben daarom een vrije plaats geloot.",
  noneLeft: "Helaas konden we uw kind op geen van de scholen op de lijst plaatsen.",
  noList: "We hebben voor uw kind geen voorkeurslijst, en konden daarom geen plaats toewijzen.",
  byHand:
    "Op geen van de scholen op de lijst was nog plaats. Omdat de lijst volledig is, geldt de plaatsingsgarantie: we zoeken persoonlijk een plaats voor uw kind.",
  dropped: (choices) =>
    `Van het formulier konden we ${countOf(choices, "voorkeur", "voorkeuren")} niet gebruiken. In deze brief zijn alleen de andere voorkeuren geteld.`,

  offList: "Deze school staat niet op de lijst.",
  unchanged: "Dit is sinds de eerdere indeling niet veranderd.",
  kept: "U hebt gevraagd dat zo te laten.",
  late: "Uw kind is na de eerste indeling aangemeld.",
  replaces: (school) => `De eerdere plaats op ${school} vervalt daarmee.`,
  couldNotStay: (school) => `Uw kind kon niet op ${school} blijven.`,
  hadNone: "Bij de eerdere indeling had uw kind geen plaats.",
  nextInLine: "Er was plaats, en uw kind was aan de beurt.",
  gotExtraPlace: "De school had nog een extra plaats voor een kind met een volledige lijst.",
  becamePossible: "Dit werd mogelijk bij het verdelen van de vrije plaatsen.",

  whyNotHigher: "Waarom geen hogere voorkeur?",
  whyNotAny: "Waarom geen school van de lijst?",
  choiceColumn: "Voorkeur",
  schoolColumn: "School",
  reasonColumn: "Reden",
  waitingColumn: "Wachtlijst",
  reserveColumn: "Reservelijst",
  inLine: (place, length) => `nr. ${formatCount(place)} van ${formatCount(length)}`,
  waitingNote:
    "In de laatste kolom ziet u als hoeveelste uw kind aan de beurt is als er een plaats vrijkomt.",
  twinsWaitingNote:
    "Een tweeling wacht alleen op een school waar beiden terecht kunnen, en die bij geen van beiden lager staat dan de eigen school.",
  reserveNote:
    "Wie de school hoger op de lijst had, gaat daarbij voor, en daarna wie het hoogste lotnummer heeft.",
  noExtraPlace: "Geen van deze scholen had nog een extra plaats voor uw kind.",
  incompleteList:
    "Extra plaatsen zijn alleen voor kinderen met een volledige lijst, en deze lijst telt niet als volledig.",
  takesAnothers:
    "Op een volle school had uw kind alleen een plaats kunnen krijgen ten koste van een ander kind.",
  takesAnothersOrPasses:
    "Op een volle school had uw kind alleen een plaats kunnen krijgen ten koste van een ander kind, of door een kind met meer recht op een plaats te passeren.",

  how: "Hoe zijn de plaatsen verdeeld?",
  ownNumber: (lottery) => `Uw kind heeft lotnummer ${lottery}.`,
  methods: {
    rsd: `${ONE_NUMBER} ${BEST_LEFT}`,
    "da-stb": `${ONE_NUMBER} ${BEST_LEFT}`,
    "da-mtb": `Elke school had een eigen loting, waarbij een lager nummer voorgaat. ${BEST_LEFT}`,
    boston:
      "Elk kind heeft een lotnummer. De plaatsen zijn in rondes verdeeld: eerst de 1e voorkeuren, dan de 2e, enzovoort. Binnen een ronde gaat een lager nummer voor.",
    ttc: "Elk kind heeft een lotnummer. Elke school gaf kinderen recht op een plaats, het laagste nummer eerst. Die plaats konden ze houden, of ruilen voor een plaats hoger op hun lijst.",
    eadam: `${ONE_NUMBER} ${BEST_LEFT} Daarna zijn plaatsen geruild als alle betrokken kinderen daar beter van werden.`,
    amsterdam: `${ONE_NUMBER} ${BEST_LEFT}`,
    optimal: ALL_TOGETHER,
    genetic: ALL_TOGETHER,
    "genetic-2016":
      "Een computerprogramma heeft alle lijsten samen bekeken, en gezocht naar een goede indeling.",
  },
  updatedByLine:
    "Deze brief volgt op een eerdere indeling. Vrije plaatsen zijn verdeeld volgens de wachtlijsten van de eerste loting. Wie later is aangemeld, komt na de anderen met dezelfde rechten.",
  updatedTogether:
    "Deze brief volgt op een eerdere indeling. Een computerprogramma heeft gezocht naar de beste verdeling van de vrije plaatsen.",
  nobodyDown: "Het programma neemt geen kind een plaats af om die aan een ander te geven.",
  extraPlaces:
    "Daarna konden kinderen met een volledige lijst die nog geen plaats hadden een extra plaats krijgen, als een school die kon toevoegen.",
  priority: {
    "da-stb": PRIORITY_FIRST,
    "da-mtb": PRIORITY_FIRST,
    boston:
      "Voorrang op een school gaat vóór het lotnummer, maar alleen binnen een ronde. Wie in een eerdere ronde een plaats kreeg, houdt die.",
    ttc: `Voor het recht op een plaats gaat voorrang op een school vóór het lotnummer. ${AFTER_A_SWAP}`,
    eadam: `Bij de loting gaat voorrang op een school vóór het lotnummer. ${AFTER_A_SWAP}`,
    amsterdam: "Voorrang gaat vóór het lotnummer, maar alleen bij de 1e voorkeur.",
  },
  promisedFirst: "Vooraf toegezegde plaatsen gaan vóór dit alles.",
  reservedFirst:
    "Als een school plaatsen voor een groep reserveert, gaan kinderen van die groep voor die plaatsen vóór alle anderen.",
  twinsInDraw: {
    together:
      "Een tweeling heeft samen één beurt, met hun lijsten samengevoegd. Heeft een school dan te weinig plaatsen voor hen, dan gaan zij samen door naar hun volgende school.",
    "over-capacity":
      "Een tweeling heeft samen één beurt, met hun lijsten samengevoegd. Eén vrije plaats is genoeg om hen samen toe te laten.",
  },
  twinsInLine: {
    together:
      "Een tweeling schuift alleen samen door. Zijn er te weinig plaatsen vrij, dan gaan die naar de volgende op de lijst, en houdt de tweeling haar beurt.",
    "over-capacity":
      "Een tweeling schuift alleen samen door, en één vrije plaats is daarvoor genoeg.",
  },
  tiesDrawn: "Het lot bepaalde de volgorde van de scholen die u even hoog had gezet.",
  priorityKept:
    "Voorrang ging voor: een kind wordt niet gepasseerd door een kind met minder voorrang op die school.",
  lowerClassFirst: "Een voorrangsgroep met een lager nummer gaat voor.",
  twinsShareClass:
    "Voor een tweeling telt de hoogste voorrang die een van hen heeft, maar alleen waar plaats is voor hen samen.",
  priorityWaived: "Voorrang op een school telde bij deze indeling niet mee.",
  priorityWeighed: "Met voorrang op een school is rekening gehouden.",
  proven: "Volgens de gestelde regels is geen andere indeling beter voor alle kinderen samen.",
  drawnAmongEquals: "Tussen indelingen die even goed waren, besliste het lot.",

  check: "Hoe is dit te controleren?",
  repeatable:
    "Het programma schoolmatch kan deze indeling herhalen met dezelfde lijsten en het controlebewijs. U kunt ons vragen te laten zien dat de uitkomst voor uw kind dan dezelfde is.",
  suppliedNumbers: "De lotnummers zelf zijn buiten het programma getrokken.",

  questions: "Hebt u vragen over deze brief? Neem dan contact met ons op.",
  regards: "Met vriendelijke groet,",
};
