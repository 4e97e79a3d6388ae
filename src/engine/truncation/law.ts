export function truncateNumerically(): never { throw new Error('truncation is not written yet'); }
