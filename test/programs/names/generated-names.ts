// input: series(2, (i) => i + 1), 2, 3, 4
let status = 0;

export function main(data: Float64Array, workspace: number, result: number, state: number) {
  const data_length = data.length * 2;
  const workspace_size = data.map((sc_exp) => Math.exp(sc_exp) + workspace);
  const SC_OK = (status += result);
  return { data: workspace_size, length: data_length, kind: SC_OK, as: state };
}
