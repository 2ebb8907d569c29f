import { countOf, formatCount } from "../../locales/en/messages/phrases.js";

export const LIST_WORDS = {
  school: "School",
  number: "No.",
  name: "Name",
  student: "Student",
  level: "Level",
  choice: "Choice",
  lottery: "Lottery number",
  priority: "Priority",
  hasPriority: "yes",
  place: "Place in line",
  ownSchool: "Placed at",
  waiting: "Waiting",
  lastLottery: "Last number admitted",
  lastPriority: "Its priority",
  lastChoice: "Its choice",
  withSeat: "Schools with a seat",
  notPlaced: "Not placed",
  everyone: "All students",
  classLists: "Class lists",
  waitingLists: "Waiting lists",
  reserveLists: "Reserve lists",
  lastAdmitted: "Last admitted",
  byHand: "To place by hand",
  nthChoice: (rank: number): string => `Choice ${rank}`,
  andMore: (schools: number): string => `and ${formatCount(schools)} more`,
  students: (students: number): string => countOf(students, "student"),
  seats: (seats: number): string => countOf(seats, "seat"),
};

export type ListWords = Readonly<typeof LIST_WORDS>;
