// input: 2
// input: 9
export function main(id: number) {
  const stock = [1, 2, 3].map((id) => ({ id, count: id * 10 }));
  const item = stock.find((entry) => entry.id === id);
  if (item) item.count--;
  return stock;
}
