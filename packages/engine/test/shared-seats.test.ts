import { expect, test } from "vitest";
import { read } from "./support/files.js";

const students = "student,choice1\na,A\nb,B\n";
const readWith = (headers, options?) =>
  read({ schools: `project,capacity,${headers}\nA,3,X,2\nB,3,X,2\n`, students }, options);

test.each([
  "supervisor,supervisor_capacity",
  "lecturer,lecturer limit",
  "Building,Building seats",
  "Tutor,Max per tutor",
  "Tutor,Tutor max. students",
  "Begeleider,Capaciteit begeleider",
  "Begeleider,Begeleiderscapaciteit",
])("the headers %s are asked about once, as a shared limit", async (headers) => {
  const [owner, seats] = headers.split(",");
  expect((await readWith(headers).catch((error) => error)).problems).toMatchObject([
    {
      code: "columns-may-share-seats",
      params: { owner: { header: owner }, seats: { header: seats } },
    },
  ]);
  const columns = { institution: owner, institution_capacity: seats };
  const { input, warnings } = await readWith(headers, { columns });
  expect([input.schools[0], warnings]).toMatchObject([
    { institution: "X", institutionCapacity: 2 },
    [],
  ]);
});

test("where the owner is read as the institution, only its seats are asked about", async () => {
  const { problems } = await readWith("tutor,tutor max", {
    columns: { institution: "tutor" },
  }).catch((error) => error);
  expect(problems).toMatchObject([
    { code: "column-may-count", params: { resembles: "institution_capacity" } },
  ]);
});

test.each(["supervisor,supervisor_phone", "room,max age"])(
  "%s are no such pair",
  async (headers) => {
    expect((await readWith(headers)).warningCodes).toMatchObject([{ code: "columns-unused" }]);
  },
);
