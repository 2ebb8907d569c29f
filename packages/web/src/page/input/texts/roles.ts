import type { TableKind } from "@schoolmatch/engine/private/editing";
import { choiceOfRole, GRID, groupOfColumn } from "@schoolmatch/engine/private/editing";
import { texts } from "../../language.js";

type Names = Readonly<Record<string, string>>;

export const roleTexts = texts(
  {
    none: "Not used",
    lists: "The list",
    details: "Details and rules",
    twoRoles: "Two roles",
    choice: (number: number) => `Choice ${number}`,
    grid: (school: string) => `Number for ${school}`,
    reserved: (group: string) => `Reserved for ${group}`,
    students: {
      student: "Student",
      choices: "Whole list",
      school: "School (a row per choice)",
      rank: "Number (a row per choice)",
      level: "Level",
      priority: "Priority",
      lottery: "Lottery number",
      twins: "Twins",
      friends: "Friends",
      group: "Group",
      fixed_school: "Fixed school",
      guaranteed_school: "Guaranteed school",
      refused_by: "Refused by",
      complete_list_length: "Length of a complete list",
      keep: "Keeps their seat",
    } as Names,
    schools: {
      school: "School",
      capacity: "Seats",
      levels: "Levels",
      institution: "Institution",
      minimum: "Minimum",
      max_capacity: "Most seats possible",
      institution_capacity: "Seats of the institution",
    } as Names,
    priorities: { school: "School", student: "Student", priority: "Priority" } as Names,
    hints: {
      priority: "The school where the student holds priority.",
      "priority class": "A number; lower is stronger.",
      twins: "The same label, or each other's name. Not every method keeps them together.",
      friends: "The same label, or each other's name.",
      group: "For balance and for reserved seats.",
      fixed_school: "The student is placed there.",
      guaranteed_school: "The student does no worse than this school.",
      keep: "After the draw: stays put, even if a better seat comes free.",
      levels: "Such as havo|vwo. Empty admits all.",
      institution: "Joins the departments of one school.",
      max_capacity:
        "The most seats that advice on extra seats may give it in all. An allocation ignores it.",
      minimum: "No students, or at least this many.",
      institution_capacity: "For all its departments together.",
    } as Names,
  },
  {
    none: "Niet gebruikt",
    lists: "De voorkeurslijst",
    details: "Gegevens en regels",
    twoRoles: "Twee rollen",
    choice: (number) => `${number}e voorkeur`,
    grid: (school) => `Nummer voor ${school}`,
    reserved: (group) => `Gereserveerd voor ${group}`,
    students: {
      student: "Leerling",
      choices: "Hele lijst",
      school: "School (rij per voorkeur)",
      rank: "Nummer (rij per voorkeur)",
      level: "Niveau",
      priority: "Voorrang",
      lottery: "Lotnummer",
      twins: "Tweeling",
      friends: "Vrienden",
      group: "Groep",
      fixed_school: "Vaste school",
      guaranteed_school: "Gegarandeerde school",
      refused_by: "Geweigerd door",
      complete_list_length: "Lengte volledige lijst",
      keep: "Houdt de plaats",
    },
    schools: {
      school: "School",
      capacity: "Plaatsen",
      levels: "Niveaus",
      institution: "Instelling",
      minimum: "Minimumaantal",
      max_capacity: "Maximaal mogelijke plaatsen",
      institution_capacity: "Plaatsen van de instelling",
    },
    priorities: { school: "School", student: "Leerling", priority: "Voorrang" },
    hints: {
      priority: "De school waar de leerling voorrang heeft.",
      "priority class": "Een getal; lager is sterker.",
      twins: "Hetzelfde label, of elkaars naam. Niet elke methode houdt ze bij elkaar.",
      friends: "Hetzelfde label, of elkaars naam.",
      group: "Voor spreiding en gereserveerde plaatsen.",
      fixed_school: "De leerling wordt daar geplaatst.",
      guaranteed_school: "De leerling komt niet lager uit dan deze school.",
      keep: "Na de loting: blijft staan, ook als er een betere plaats vrijkomt.",
      levels: "Bijvoorbeeld havo|vwo. Leeg is alle niveaus.",
      institution: "Verbindt de afdelingen van één school.",
      max_capacity:
        "Tot hoeveel plaatsen het advies over extra plaatsen mag gaan. Telt niet bij het indelen.",
      minimum: "Geen leerlingen, of minstens zoveel.",
      institution_capacity: "Voor alle afdelingen samen.",
    },
  },
);

export function roleName(kind: TableKind, role: string | undefined): string {
  if (role === undefined) return roleTexts.none;
  if (role.startsWith(GRID)) return roleTexts.grid(role.slice(GRID.length));
  const [number, group] = [choiceOfRole(role), groupOfColumn(role)];
  if (number) return roleTexts.choice(number);
  return group ? roleTexts.reserved(group) : (roleTexts[kind][role] ?? role);
}
