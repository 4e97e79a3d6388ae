// input: series(3, (i) => i), 400
class Model {
  constructor(public weights: Float64Array) {}

  train(rate: number) {
    this.weights = this.weights.map((w, i) => w + rate * (i * i - w));
  }
}

export function main(start: Float64Array, epochs: number) {
  const model = new Model(start);
  model.train(0.5);
  const early = model.weights;
  for (let epoch = 0; epoch < epochs; epoch++) model.train(0.01);
  return { early, late: model.weights };
}
