export let spent = 0;

export function spend(amount: number) {
  spent += amount;
  return 10 - spent;
}
