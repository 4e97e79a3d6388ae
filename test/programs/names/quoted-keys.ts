// input: { 'flow rate': 2, 'flow-rate': 3, flow_rate: 4 }
export function main(row: { 'flow rate': number; 'flow-rate': number; flow_rate: number }) {
  return {
    '95%': row['flow rate'],
    '*/': row['flow-rate'],
    'a"b': row.flow_rate,
    0: -row.flow_rate,
  };
}
