// input: { class: 1, new: 2, template: 3 }, 4
export function main(
  operator: { class: number; new: number; template: number },
  namespace: number,
) {
  return { this: operator.class + namespace, delete: operator.new, and: operator.template };
}
