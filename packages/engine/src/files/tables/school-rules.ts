import { compareText } from "../../base/text.js";
import type { Origin, School } from "../../model/input.js";
import type { Row } from "../sheets/sheet.js";
import { meansNoLimit, NumberColumn } from "./number-column.js";
import { groupOfColumn } from "./rule-headers.js";
import type { Table } from "./table.js";

type Rule = "minimum" | "institutionCapacity" | "reserved";

/** The columns of a schools table that hold admission rules. */
export class SchoolRuleColumns {
  private readonly minimum: NumberColumn;
  private readonly institution: NumberColumn;
  /** In a fixed order, so that the order of the columns does not change a receipt. */
  private readonly reserved: (readonly [group: string, seats: NumberColumn])[];

  constructor(table: Table) {
    this.minimum = new NumberColumn(table, "minimum");
    this.institution = new NumberColumn(table, "institutionCapacity");
    this.reserved = [...table.header.columns.keys()].sort(compareText).flatMap((name) => {
      const group = groupOfColumn(name);
      return group === undefined ? [] : [[group, new NumberColumn(table, name)] as const];
    });
  }

  /** A minimum or a reserve of 0 asks nothing, but an institution may have no seats. */
  read(row: Row, origin: Origin): { [Name in Rule]: School[Name] } {
    const shared = this.institution.read(row, origin);
    const reserved = this.reserved.flatMap(([group, column]) => {
      const seats = column.read(row, origin);
      return seats ? [[group, seats] as const] : [];
    });
    return {
      minimum: this.minimum.read(row, origin) || undefined,
      institutionCapacity: meansNoLimit(String(shared)) ? undefined : shared,
      reserved: reserved.length > 0 ? Object.fromEntries(reserved) : undefined,
    };
  }

  reportAmbiguous(): void {
    const reserved = this.reserved.map(([, column]) => column);
    for (const column of [this.minimum, this.institution, ...reserved]) column.reportAmbiguous();
  }
}
