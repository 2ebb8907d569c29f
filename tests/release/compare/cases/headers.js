import { calls } from "./case.js";
import { SCHOOLS, STUDENTS } from "./odd-files.js";

/** For each table: a text with `$` in the place of one header, and the spellings to try there. */
const SPELLINGS = {
  schools: {
    "$,capacity\nNorth,1\nSouth,1\nWest,1":
      "schoolid schoolcode schoolnummer schools scholen schoolname schoolnaam naamschool department afdeling id name naam",
    "school,$\nNorth,1\nSouth,1\nWest,1":
      "capaciteit seats places plaatsen aantalplaatsen numberofseats",
    "school,capacity,$\nNorth,1,x\nSouth,1,x\nWest,1,x":
      "niveaus adviezen level niveau advies institution instelling",
  },
  students: {
    "$,choice1\na,North":
      "studentid studentnumber studentno studentnr studentnummer pupilid pupilnumber leerlingnummer leerlingnr leerlingid leerlingcode llnr students leerling leerlingen pupil id",
    "student,$,choice1\na,1,South":
      "advice advies schooladvies basisschooladvies niveau lotterynumber lotnummer lotnr lotingsnummer lot loting twin tweeling tweelingen meerling friend vrienden vriend groep",
    "student,$,choice1\na,South,South":
      "voorrang prioriteit priorityclass priorityschool voorrangsschool",
    "student,school,$\na,North,1":
      "rang rangorde ranking position positie volgorde choice keuze preference voorkeur",
    "student,choice1,$\na,North,South":
      "keuze2 keus2 voorkeur2 preference2 pref2 option2 optie2 school2 schoolkeuze2 keuzenr2 2ndchoice 2ekeuze secondchoice tweedekeuze twelfthchoice twaalfdekeuze",
  },
};

/** @returns {import("./case.js").LibraryCase[]} */
export function headerCases() {
  /** @type {(text: string) => object} */
  const file = (text) => ({ name: "table.csv", bytes: Buffer.from(text) });
  return Object.entries(SPELLINGS).flatMap(([table, forms]) =>
    Object.entries(forms).flatMap(([text, spellings]) =>
      spellings.split(" ").flatMap((header) =>
        calls(`headers of ${table}`, {
          [header]: ({ readInput }) =>
            readInput({
              schools: file(SCHOOLS),
              students: file(STUDENTS),
              [table]: file(text.replace("$", header)),
            }),
        }),
      ),
    ),
  );
}
