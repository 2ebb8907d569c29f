// For showing and saving advice on extra seats.
export { writeSchools } from "../formats/write/schools.js";
export {
  type SeatTable,
  seatCaveats,
  seatCurve,
  seatLead,
  seatOutcomes,
  seatsBySchool,
  seatVerdict,
} from "../report/seat-tables.js";
export { seatFigures, seatsReport } from "../report/seats-report.js";
