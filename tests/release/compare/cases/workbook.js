import { crc32 } from "node:zlib";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/**
 * The least that a workbook needs.
 * @param {Record<string, string>} sheets By name, each as CSV without quotation marks.
 * @param {number} firstRow
 * @returns {Buffer}
 */
export function workbook(sheets, firstRow = 1) {
  const numbered = Object.entries(sheets).map(([name, csv], index) => ({
    name,
    csv,
    id: index + 1,
  }));
  return zip({
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${numbered.map(({ name, id }) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${numbered.map(({ id }) => `<Relationship Id="rId${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      numbered.map(({ csv, id }) => [`xl/worksheets/sheet${id}.xml`, sheetXml(csv, firstRow)]),
    ),
  });
}

/** @type {(csv: string, firstRow: number) => string} */
function sheetXml(csv, firstRow) {
  const rows = csv.split("\n").map((line, index) => {
    const row = firstRow + index;
    const cells = line.split(",").map((text, column) => {
      const type = /^\d+$/.test(text) ? "n" : "str";
      return `<c r="${String.fromCharCode(65 + column)}${row}" t="${type}"><v>${text}</v></c>`;
    });
    return `<row r="${row}">${cells.join("")}</row>`;
  });
  return `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`;
}

/**
 * An archive without compression. The offsets are those of the zip format.
 * @param {Record<string, string>} parts
 * @param {number} [claimedSize] What each part says that it unpacks to.
 * @returns {Buffer}
 */
export function zip(parts, claimedSize) {
  const [bodies, entries] = /** @type {Buffer[][]} */ ([[], []]);
  for (const [path, text] of Object.entries(parts)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)];
    const shared = Buffer.alloc(26);
    shared.writeUInt32LE(crc32(content), 10);
    shared.writeUInt32LE(content.length, 14);
    shared.writeUInt32LE(claimedSize ?? content.length, 18);
    shared.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(Buffer.concat(bodies).length, 10);
    bodies.push(Buffer.from("PK\x03\x04"), shared, name, content);
    entries.push(Buffer.from("PK\x01\x02\0\0"), shared, place, name);
  }
  const [body, directory] = [Buffer.concat(bodies), Buffer.concat(entries)];
  const end = Buffer.alloc(22);
  end.write("PK\x05\x06");
  for (const offset of [8, 10]) end.writeUInt16LE(Object.keys(parts).length, offset);
  end.writeUInt32LE(directory.length, 12);
  end.writeUInt32LE(body.length, 16);
  return Buffer.concat([body, directory, end]);
}
