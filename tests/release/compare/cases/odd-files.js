import { times } from "./case.js";
import { workbook, zip } from "./workbook.js";

export const SCHOOLS = "school,capacity,levels\nNorth,1,havo|vwo\nSouth,1,\nWest,2,vwo";
export const STUDENTS = "student,choice1,choice2\na,North,South\nb,North,West\nc,South,North";
const PRIORITIES = "school,student,priority\nNorth,b,1";

/** @type {(header: string, count: number, row: (index: number) => string) => string} */
const table = (header, count, row) => [header, ...times(count, row)].join("\n");

/**
 * Files that are faulty, or that need a guess or a warning. Each takes the place of one plain file.
 * @returns {Record<string, Record<string, string | Uint8Array>>} By file name, then by what is odd.
 */
export function oddFiles() {
  return {
    "schools.csv": {
      "bad rows":
        "school,capacity\nNorth,-1\nNorth,1.5\n,2\nSouth,\nWest,many\nEast,1.200\nTotaal,9",
      "names that differ in capitals": `${SCHOOLS}\nnorth,1,`,
      "only a header": "school,capacity",
      "no capacity": "school,a,b,c,d,e,f,g,h,i\nNorth",
      "two capacities": "school,seats,places\nNorth,1,1",
      "Dutch with a title":
        'sep=;\nOverzicht\n\nSchoolnaam;Plaatsen;Instelling\nNorth;"2,0";N\nSouth;1;N\nWest;1;',
      "too many schools": table("school,capacity", 20_005, (index) => `s${index},1`),
    },
    "students.csv": {
      empty: " \n",
      "only delimiters": ",,\n,,",
      "only a header": "student,choice1",
      "no list": "student,wish\na,North",
      "no known header": "who,wish\na,North",
      "bad choices":
        "student,level,priority,choice1,choice2\na,havo,Nroth,West,Sotuh\na,,Zoo,Zoo,\n,,,North,North",
      "a long name": `student,choice1\n${"x".repeat(200)},${"y".repeat(200)}\n\u202Eb\u0007,Zoo`,
      "many faults": table("student,choice1", 10_050, (index) => `s${index},Zoo`),
      "bad lottery numbers":
        "student,lottery,choice1\na,1,North\nb,1,North\nc,,West\nd,x,West\ne,1.000,West",
      "twins without a shared choice": "student,twins,choice1\na,T,North\nb,T,South",
      "twins with two numbers": "student,twins,lottery,choice1\na,T,1,West\nb,T,3,West\nc,,2,West",
      "too many friends": table(
        "student,friends,twins,choice1",
        101,
        (index) => `s${index},F,T,West`,
      ),
      "a priority that is not listed": "student,priority,choice1\na,West,North\nb,South,North",
      "one gap and one empty list": "student,choice1,choice2\na,,North\nb,-,n/a",
      "gaps and empty lists": "student,choice1,choice2\na,,North\nb,,West\nc,,\nd,,",
      "unused columns":
        "student,Name,,choice1,Rank,Name\na,=Ann,x,North,1,B\nstudent,Name,,choice1,Rank,Name",
      "a stray cell": "student,choice1\na,North,South",
      "a misspelt header": "student,choice1,chioce2\na,North,South",
      "a repeated header": "student,choice1,Keuze 1\na,North,South",
      "an open quotation mark": 'student,choice1\na,North\n"b,South\n',
      "a long line": `student,choice1\n${"x".repeat(1_000_001)}`,
      "a long table": "student,school,rank,level\na,South,2,vwo\na,North,1,\nb,West,1st,vwo",
      "a faulty long table":
        "student,school,rank,level\na,North,1,vwo\na,South,1,havo\nb,West,,\nb,North,x,\nb,Zoo,3,",
      "a grid": "student,Rank them [North],south,West\na,2,1,\nb,1,-,3",
      "a faulty grid": "student,North,South,Wset\na,1,1,2\nb,0,2,1",
      "Windows-1252": Buffer.from("student,choice1\nRen\xE9\x80,North", "latin1"),
      "UTF-16": Buffer.from("\uFEFFstudent\tchoice1\nRené\tNorth", "utf16le"),
      "damaged UTF-8": Buffer.from("\xEF\xBB\xBFstudent\xFF", "latin1"),
      "a PDF": "%PDF-1.7",
      "an old workbook": Buffer.from([0xd0, 0xcf, 0x11, 0xe0]),
      "a web page": "<html><table>",
    },
    "priorities.csv": {
      "bad rows":
        "school,student,priority\nNroth,a,1\nNorth,,1\nNorth,a,x\nNorth,b,1\nNorth,b,2\nWest,b,1.000",
      "one stranger": `${PRIORITIES}\nNorth,z,1`,
      strangers: `${PRIORITIES}\nNorth,z,1\nNorth,y,1\nWest,a,1`,
    },
    "input.json": {
      invalid: '{\n"schools": [}',
      "a number": "7",
      "no table": '{ "schools": 1 }',
      "a later version": '{ "version": 99 }',
      "a record that is none": '{ "schools": [1] }',
      "no capacity": '{ "schools": [{ "id": "A" }], "students": [] }',
      "odd values":
        '{ "schools": [{ "id": "A", "capacity": true }], "students": [{ "id": 1, "choices": [{}, null, "A"] }] }',
      "extra tables":
        '{ "schools": [{ "id": "A", "capacity": 1 }], "students": [{ "id": "a", "choices": ["A"], "extra": { "x": 1 } }], "notes": [{ "a": 1 }] }',
      "too many cells": JSON.stringify({ schools: times(5500, (index) => ({ [`k${index}`]: 1 })) }),
    },
    "input.xlsx": {
      "all tables and notes": workbook({
        Scholen: SCHOOLS,
        Blad2: STUDENTS,
        Blad3: PRIORITIES,
        Notes: "a",
        More: "b",
        Help: "c",
      }),
      "rival sheets": workbook({ One: SCHOOLS, Two: SCHOOLS, Students: STUDENTS }),
      "faults in sheets": workbook({
        Schools: `${SCHOOLS}\nEast,x`,
        Students: `${STUDENTS}\nd,Zoo`,
      }),
      "a far cell": workbook({ Schools: SCHOOLS }, 2_000_000),
      "another archive": zip({ "notes.xml": "<notes/>" }),
      "a huge part": zip({ "xl/workbook.xml": "<workbook/>" }, 2 ** 30),
    },
    "demand.csv": {
      "bad counts":
        "school,capacity,levels,first_choices,second_choices,third_choices\nA,1,havo,x,-1,1.000\nA,,havo,1,1,1\nTotal,1,havo,1,1,1",
      "no counts": SCHOOLS,
      "an unused column":
        "school,capacity,first_choices,second_choices,third_choices,note\nA,9,1,1,1,x",
    },
    "levels.csv": {
      "bad rows": "level,students,list_length\nhavo,x,999\nHavo,1,1\n,1,1\nmavo,1,1\ntotal,1,1",
      "only a header": "level,students,list_length",
      "too many levels": table("level,students,list_length", 1005, (index) => `l${index},1,1`),
    },
  };
}
