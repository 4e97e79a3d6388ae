// Written by tools/coefficients/normal_coefficients.py. Do not edit.

import { IS_SINGLE } from '../../intrinsics.js';

const scaledTailRatioInFloats = (x: number): number => {
  const above = 0.5 + x * (0.47366396 + x * (0.21055008 + x * (0.050146256 + x * 0.005606337)));
  const below =
    1.0 + x * (1.7452142 + x * (1.3135585 + x * (0.54180306 + x * (0.12569831 + x * 0.014053002))));
  return above / below;
};

/** Φ(−x) exp(x²/2) for x ≥ 0, until its powers overflow. Error of the fit: 9.5e-18, and 4.4e-8 for floats. */
export const scaledTailRatio = (x: number): number => {
  if (IS_SINGLE) return scaledTailRatioInFloats(x);
  const x2 = x * x;
  const above =
    0.5 +
    (x *
      (0.8575109756374986 +
        x2 *
          (0.39414586782190353 +
            x2 * (0.04199976747717525 + x2 * (0.001319132578720118 + x2 * 9.703620150284124e-6)))) +
      x2 *
        (0.7265739271078417 +
          x2 *
            (0.15036907565589047 +
              x2 *
                (0.008692705817894546 +
                  x2 * (0.00014116097396010656 + x2 * 3.305520497944524e-7)))));
  const below =
    1.0 +
    (x *
      (2.5129065120778638 +
        x2 *
          (2.1580679286143543 +
            x2 *
              (0.3980093676333041 +
                x2 *
                  (0.022141563132272533 +
                    x2 * (0.00035466665971709173 + x2 * 8.285711142520089e-7))))) +
      x2 *
        (2.958157162943535 +
          x2 *
            (1.0868850874819043 +
              x2 *
                (0.10853573298675959 +
                  x2 * (0.0033308983884444807 + x2 * 2.4323368634981333e-5)))));
  return above / below;
};

// The same from 1 until the tail vanishes is above / (above × line + rest), with fewer terms. Error of the fit: 7.5e-17, and 3.4e-8 for floats.
export const outerAbove = (x: number): number => {
  if (IS_SINGLE) return 0.49979004 + x * (0.40005693 + x * (0.1437551 + x * 0.024475427));
  const x2 = x * x;
  return (
    0.5000000018513827 +
    (x *
      (0.7582181519340766 +
        x2 * (0.264896926823948 + x2 * (0.019021520887033645 + x2 * 0.0002876666358643638))) +
      x2 *
        (0.5649469498790144 +
          x2 * (0.0848714459363853 + x2 * (0.002930040785548701 + x2 * 1.4296296238946254e-5))))
  );
};

export const outerLine = (x: number): number => {
  if (IS_SINGLE) return -0.0034700274 + x * 2.5066924;
  return 1.798241543026042e-9 + x * 2.5066282746229227;
};

export const outerRest = (x: number): number => {
  if (IS_SINGLE) return 1.0017343 + x * (0.34447992 + x * 0.06335424);
  const x2 = x * x;
  return (
    0.9999999991008792 +
    (x *
      (1.0610067532671466 +
        x2 * (0.19840822337941608 + x2 * (0.007272847768826771 + x2 * 3.5835497752015865e-5))) +
      x2 * (0.575883622127185 + x2 * (0.04623784854276965 + x2 * 0.000721073434208515)))
  );
};

// At x = w², tanh(w / 4) is w bellOdd / (1 + x bellEven), for |w| ≤ 2 log 2. Error of the fit: 5.0e-19, and 2.1e-8 for floats.
export const bellOdd = (x: number): number => {
  if (IS_SINGLE) return 0.25 + x * 0.00103639;
  return 0.25 + x * (0.0018935277711782386 + x * 1.9704050463712847e-6);
};

export const bellEven = (x: number): number => {
  if (IS_SINGLE) return 0.024978604;
  return 0.02840744441804624 + x * (7.887004556172957e-5 + x * 2.342523483845918e-8);
};

const scaledLossRatioInFloats = (x: number): number => {
  const above =
    0.46819848 + x * (0.3534256 + x * (0.13351966 + x * (0.028354898 + x * 0.003048478)));
  const below =
    1.0 +
    x *
      (2.0632234 +
        x * (1.9029074 + x * (1.0173327 + x * (0.33993575 + x * (0.06916511 + x * 0.0076414)))));
  return above / below;
};

/** (φ(z) − z Φ(−z)) exp(z²/2) at x = z + ⅛, for x ≥ 0, until its powers overflow. Error of the fit: 2.7e-17, and 6.3e-8 for floats. */
export const scaledLossRatio = (x: number): number => {
  if (IS_SINGLE) return scaledLossRatioInFloats(x);
  const x2 = x * x;
  const above =
    0.4681985147971271 +
    (x *
      (0.6723507184039295 +
        x2 *
          (0.23405669180594948 +
            x2 *
              (0.020402166468379307 + x2 * (0.0005582373237446713 + x2 * 3.803617708751234e-6)))) +
      x2 *
        (0.4903420441641921 +
          x2 *
            (0.08008041762819358 +
              x2 *
                (0.003912072561852187 +
                  x2 * (5.7021198372326454e-5 + x2 * 1.2847281877152612e-7)))));
  const below =
    1.0 +
    (x *
      (2.744402998535542 +
        x2 *
          (2.8831588953465257 +
            x2 *
              (0.6825255713114029 +
                x2 *
                  (0.05285117519559229 +
                    x2 * (0.001392312462462514 + x2 * 9.453747294629495e-6))))) +
      x2 *
        (3.5562039890844463 +
          x2 *
            (1.632858616049657 +
              x2 *
                (0.21665977913737317 +
                  x2 *
                    (0.00988538226932258 +
                      x2 * (0.0001415185167449014 + x2 * 3.2203360005425173e-7))))));
  return above / below;
};

const quantileRatioInFloats = (x: number): number => {
  const above = 1.5377609 + x * (-24.704779 + x * (-14.360471 + x * -1.2698526));
  const below = 1.0 + x * (-5.4864345 + x * (-18.979897 + x * (-10.167539 + x * -0.8978197)));
  return above / below;
};

/** z / d at x = √(d + ¾), where d = −log 2Φ(−z) is at most 745, or 104 for floats. Error of the fit: 3.0e-18, and 6.4e-8 for floats. */
export const quantileRatio = (x: number): number => {
  if (IS_SINGLE) return quantileRatioInFloats(x);
  const x2 = x * x;
  const above =
    4.375209535580913 +
    (x *
      (-6.546876245556717 +
        x2 *
          (405.72181913583415 +
            x2 *
              (7749.196796604178 +
                x2 *
                  (1715.958903033724 + x2 * (29.961671695784766 + x2 * 0.020983072074077614))))) +
      x2 *
        (-478.393012264887 +
          x2 *
            (5613.184412387012 +
              x2 *
                (4885.900369953634 +
                  x2 *
                    (322.77631107471075 + x2 * (1.260583384624708 + x2 * 9.962563636955069e-5))))));
  const below =
    1.0 +
    (x *
      (10.735025798318423 +
        x2 *
          (-339.464590085648 +
            x2 *
              (5460.889445313988 +
                x2 *
                  (3669.332868333299 +
                    x2 *
                      (229.7642100826187 +
                        x2 * (0.8915803118823102 + x2 * 7.044587822489787e-5)))))) +
      x2 *
        (-143.79142911446704 +
          x2 *
            (1600.9717246073858 +
              x2 *
                (6265.325676459165 +
                  x2 *
                    (1240.8249052869387 + x2 * (21.21918474026248 + x2 * 0.014837359319904611))))));
  return above / below;
};

const centralSeriesInFloats = (x: number): number => {
  return 0.39894226 + x * (-0.066489585 + x * (0.009967196 + x * (-0.0011693522 + x * 9.42345e-5)));
};

/** (Φ(z) − ½) / z at x = z², for |z| ≤ 1. Error of the fit: 2.1e-17, and 4.1e-8 for floats. */
export const centralSeries = (x: number): number => {
  if (IS_SINGLE) return centralSeriesInFloats(x);
  const x2 = x * x;
  return (
    0.39894228040143265 +
    (x *
      (-0.06649038006690379 +
        x2 *
          (-0.001187328214787545 +
            x2 *
              (-9.444639509538737e-6 +
                x2 * (-4.117259196539676e-8 + x2 * -9.020257392623867e-11)))) +
      x2 *
        (0.00997355700998138 +
          x2 * (0.00011543468312667626 + x2 * (6.659311853313919e-7 + x2 * 2.226812291367124e-9))))
  );
};

const erfSeriesInFloats = (x: number): number => {
  return (
    0.12837917 +
    x *
      (-0.37612626 +
        x *
          (0.112836 +
            x * (-0.026854442 + x * (0.0051895306 + x * (-0.00080207986 + x * 7.888976e-5)))))
  );
};

/** erf r / r − 1 at x = r², for |r| ≤ 1. Error of the fit: 1.3e-19, and 1.2e-9 for floats. */
export const erfSeries = (x: number): number => {
  if (IS_SINGLE) return erfSeriesInFloats(x);
  const x2 = x * x;
  return (
    0.1283791670955126 +
    (x *
      (-0.3761263890318375 +
        x2 *
          (-0.026866170645077857 +
            x2 *
              (-0.0008548326981417207 +
                x2 *
                  (-1.4925595765618164e-5 +
                    x2 * (-1.6350395214127519e-7 + x2 * -1.1374931881176336e-9))))) +
      x2 *
        (0.11283791670954885 +
          x2 *
            (0.005223977624828277 +
              x2 *
                (0.00012055331132667876 +
                  x2 *
                    (1.6461008377797063e-6 +
                      x2 * (1.4660322256890884e-8 + x2 * 5.960646763882252e-11))))))
  );
};
