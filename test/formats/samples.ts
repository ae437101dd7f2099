// One small file of each program's layout, with made-up numbers. Each has −20 dB at θ = 0° and 0 dB at θ = 90°.
import {lines} from "./support.js";

export const fekoBlock = (hertz, kind, ...rows) =>
  lines(
    "#Request Name: cut",
    `#Frequency:   ${hertz}`,
    `#No. of Theta Samples: 2`,
    "#No. of Phi Samples: 1",
    `#   "Theta" "Phi" "Re(Etheta)" "Im(Etheta)" "Re(Ephi)" "Im(Ephi)" ${kind && `"${kind}(Theta)" "${kind}(Phi)" "${kind}(Total)"`}`,
    ...rows
  );

export const FEKO_HEAD = lines("##File Type: Far field", "##File Format: 8", "** File exported by Feko", "");

export const FEKO =
  FEKO_HEAD + fekoBlock("2.0E+009", "Gain", " 0 0 1 0 0 0 -23 -23 -20", " 9.0E+001 0 1 0 0 0 -3 -3 0");

/** φ runs fastest. */
export const FFD_ROWS = ["0.06 0 0 -0.08", "0.5 0 0 0", "0 0.6 0.8 0", "0.5 0 0 0"];

export const FFD = lines("0 90 2", "0 180 2", "Frequencies 1", "Frequency 2.0e+09", ...FFD_ROWS);

/** 1 V is 0 dBi when 2π/η watts are radiated. */
export const ONE_VOLT_WATTS = (2 * Math.PI) / 376.730313668;

export const ffs = (...blocks) =>
  lines(
    ...[
      "// CST Farfield Source File",
      "// Version:",
      "3.0 ",
      "// Data Type",
      "Farfield ",
      "// #Frequencies",
      blocks.length
    ],
    ...["// Position", "0 0 0  // in m", "// zAxis", "0 0 1", "// xAxis", "1 0 0"],
    "// Radiated/Accepted/Stimulated Power , Frequency ",
    ...blocks.flat(),
    ...blocks.flatMap(() => [
      "// >> Total #phi samples, total #theta samples",
      "1 2",
      "// >> Phi, Theta, Re(E_Theta)",
      "0 0 0.06 0 0 0.08",
      "0 90 0.6 0 0.8 0"
    ])
  );

export const FFS = ffs([ONE_VOLT_WATTS, 2 * ONE_VOLT_WATTS, 4 * ONE_VOLT_WATTS, 2e9]);

export const EZNEC_HEAD = [
  "EZNEC Pro/2+ ver. 7.0",
  "--- FAR FIELD PATTERN DATA ---",
  "Frequency = 2000 MHz",
  "Reference = 0 dBi"
];
export const EZNEC_COLUMNS = " Deg      V dB      H dB      Tot dB    V Pha    H Pha";

export const EZNEC = lines(
  ...EZNEC_HEAD,
  "Elevation Pattern   Azimuth angle = 0 deg.",
  EZNEC_COLUMNS,
  "  0  0.00  -99.99  0.00  5  0",
  " 90  -20.00  -99.99  -20.00  5  0"
);

export const mininec = (names, units, ...rows) =>
  lines(
    ...["MINI-NUMERICAL ELECTROMAGNETICS CODE", "FREQUENCY (MHZ): 2000", " 1   .008  -.025  .026  -71.9"],
    ...[
      "******    PATTERN DATA    ******",
      `ZENITH        AZIMUTH       ${names}`,
      ` ANGLE         ANGLE        ${units}`
    ],
    ...rows,
    ...["CHANGE OF EXCITATION (Y/N): Y", " 1   .008"]
  );

export const MININEC = mininec(
  "VERTICAL   HORIZONTAL   TOTAL",
  "PATTERN (DB)",
  " 0  0  -20  -999  -20",
  " 90  0  -.0  -999  0"
);

export const gridSection = (name, megahertz, levels) => [
  `${name},Frequency  (MHz),,,`,
  `,${megahertz},Theta Angle  (?,0,90`,
  ",,Phi Angle  (?,Response  (dB),Response  (dB)",
  `,,0,${levels}`,
  ",,180,-7,-7"
];

export const GRID = lines(
  "Polarization,,,,",
  ...gridSection("Horizontal", 2000, "-30,-31"),
  ...gridSection("Theta Phase", 2000, "170,-170"),
  ...gridSection("Total", 2000, "-20,0"),
  "Point Values,Peak EIRP (dBm),3.2"
);

export const BLOCKS = lines(
  "Frequency = 2 GHz",
  "theta,dB",
  "0,-20",
  "90,0",
  "",
  "Rotated",
  "Frequency = 2.1 GHz",
  "theta,dB",
  "0,-1",
  "90,-2"
);

export const TOUCHSTONE_1 = lines(
  "! made up",
  "# MHz S MA R 75",
  "1900 0.5 0 1 0 1 0 0.5 0",
  "2100 0.5 90 1 0 1 0 0.5 0"
);

export const TOUCHSTONE_2 = lines(
  "[Version] 2.0",
  "# GHz Z DB",
  "[Number of Ports] 1",
  "[Reference] 75",
  "[Network Data]",
  "1.9 40 0",
  "2.1 34 53",
  "[End]"
);

export const S11_TABLE = lines("Freq(Hz),S11(DB),S11(DEG)", "1.9e9,-6,0", "2.1e9,-6,90");

export const LAYERED_TABLE = lines(
  "ring,layer,εr,w,h,layer2 εr,layer2 h",
  "1,1,1.4,22,100,2.7,5",
  "1,2,2,,3",
  "2,1,1.2,25,127"
);
