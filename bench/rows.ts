/** The functions that are timed: each on an array, and on one number. */
import {
  betacdf,
  betainv,
  betarnd,
  gamcdf,
  gaminv,
  logncdf,
  normcdf,
  norminv,
  normpdf,
  wblcdf,
  wblinv,
} from 'statcoder';

export const normpdfArray = (x: Float64Array, a: number, b: number) => normpdf(x, a, b);
export const normcdfArray = (x: Float64Array, a: number, b: number) => normcdf(x, a, b);
export const norminvArray = (p: Float64Array, a: number, b: number) => norminv(p, a, b);
export const logncdfArray = (x: Float64Array, a: number, b: number) => logncdf(x, a, b);
export const wblcdfArray = (x: Float64Array, a: number, b: number) => wblcdf(x, a, b);
export const wblinvArray = (p: Float64Array, a: number, b: number) => wblinv(p, a, b);
export const betacdfArray = (x: Float64Array, a: number, b: number) => betacdf(x, a, b);
export const betainvArray = (p: Float64Array, a: number, b: number) => betainv(p, a, b);
export const gamcdfArray = (x: Float64Array, a: number, b: number) => gamcdf(x, a, b);
export const gaminvArray = (p: Float64Array, a: number, b: number) => gaminv(p, a, b);
export const betarndArray = (like: Float64Array, a: number, b: number) =>
  betarnd(a, b, like.length, 1).data;

export const normpdfScalar = (x: number, a: number, b: number) => normpdf(x, a, b);
export const normcdfScalar = (x: number, a: number, b: number) => normcdf(x, a, b);
export const norminvScalar = (p: number, a: number, b: number) => norminv(p, a, b);
export const logncdfScalar = (x: number, a: number, b: number) => logncdf(x, a, b);
export const wblcdfScalar = (x: number, a: number, b: number) => wblcdf(x, a, b);
export const wblinvScalar = (p: number, a: number, b: number) => wblinv(p, a, b);
export const betacdfScalar = (x: number, a: number, b: number) => betacdf(x, a, b);
export const betainvScalar = (p: number, a: number, b: number) => betainv(p, a, b);
export const gamcdfScalar = (x: number, a: number, b: number) => gamcdf(x, a, b);
export const gaminvScalar = (p: number, a: number, b: number) => gaminv(p, a, b);
export const betarndScalar = (_unused: number, a: number, b: number) => betarnd(a, b);
