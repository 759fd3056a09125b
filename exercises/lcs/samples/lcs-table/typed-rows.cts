// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
type Row = Int32Array;

function buildTable(down: string, across: string): Row[] {
  const table: Row[] = [new Int32Array(across.length + 1)];
  for (const letter of down) {
    const above = table[table.length - 1];
    const row = above.slice();
    for (let k = 0; k < across.length; k++) {
      row[k + 1] = letter === across[k] ? above[k] + 1 : Math.max(row[k], row[k + 1]);
    }
    table.push(row);
  }
  return table;
}

module.exports = { buildTable };
