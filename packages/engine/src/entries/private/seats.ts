// For showing and saving advice on extra seats.

export {
  type SeatTable,
  seatCaveats,
  seatCurve,
  seatLead,
  seatOutcomes,
  seatsBySchool,
  seatVerdict,
} from "../../documents/seat-tables.js";
export { seatFigures, seatsReport } from "../../documents/seats-report.js";
export { writeSchools } from "../../files/write/schools.js";
