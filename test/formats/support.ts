import fc from "fast-check";
import {readInput} from "../../lib/formats/read.js";
import {between} from "../support.js";

export const read = (content) => readInput("in.txt", content);

export const lines = (...rows) => `${rows.join("\n")}\n`;

/** A string whose characters are the bytes of a file in some code page. */
export const bytes = (text) => Buffer.from(text, "latin1");

/** Short numbers such as 1.125, which look like thousands, and long ones that need every digit. */
const typedOrComputed = (min, max) =>
  fc.oneof(
    between(min, max).map((value) => Number(value.toFixed(3))),
    fc.double({min, max, noNaN: true})
  );

const anyRing = fc.record({
  permittivity: typedOrComputed(1, 100),
  widthMm: typedOrComputed(0.01, 300),
  heightMm: typedOrComputed(0.01, 500),
  lossTangent: typedOrComputed(0, 1)
});

export const anyRings = fc.array(anyRing, {minLength: 1, maxLength: 12});

export const anyDesign = fc.record({
  version: fc.constant(1),
  frequencyGHz: typedOrComputed(0.1, 2),
  rings: fc.array(anyRing, {maxLength: 12}),
  probe: fc.record({heightMm: typedOrComputed(1, 500), radiusMm: typedOrComputed(0.1, 1)}),
  coax: fc.record({outerRadiusMm: typedOrComputed(1.1, 5), permittivity: typedOrComputed(1, 10)}),
  groundRadiusMm: fc.option(typedOrComputed(3600, 7000))
});

// One small file of each kind, for the readers' tests and for the fuzz to damage.

export const RING_TABLE = lines("permittivity,widthMm,heightMm", "1.402,22.28,121", "1.2,25.4,127");

export const DESIGN_FILE = lines(
  '{"frequencyGHz": 2,',
  ' "rings": [{"permittivity": 1.402, "widthMm": 22.28, "heightMm": 121}],',
  ' "probe": {"heightMm": 71}}'
);

export const HFSS_LONG = lines(
  '"w [mm]","h [mm]","Phi [deg]","Theta [deg]","Freq [MHz]","dB(GainTotal) []"',
  "12,3,0,0,2400,-30",
  "12,3,0,90,2400,5",
  "14,3,0,0,2400,-31",
  "14,3,0,90,2400,6"
);

export const HFSS_LINEAR = lines("Phi[deg],Theta[deg],abs(GainTotal)", "0,0,0", "5,0,0", "0,90,10", "5,90,1e2");

export const HFSS_WIDE = lines(
  `"Theta [deg]","dB(DirTotal) [] - Freq='3GHz' Phi='45.0000000000001deg'","dB(DirTotal) [] - Freq='3GHz' Phi='0deg'"`,
  "0,-30,-31",
  "90,5,6"
);

export const CST = lines(
  "Theta [deg.]  Phi   [deg.]  Abs(Gain)[dBi   ]  Abs(Phi  )[dBi   ]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]",
  "-------------------------------------------------------------------------------------------------------",
  " -90.000  0.000   4.000e+00  -2.000e+02  10.000  4.000e+01",
  "   0.000  0.000  -3.000e+01  -2.000e+02  10.000  4.000e+01",
  "  90.000  0.000   5.000e+00  -2.000e+02  10.000  4.000e+01"
).replaceAll("\n", "\r\n");

export const necTable = (megahertz, horizonDb) =>
  lines(
    `        FREQUENCY : ${megahertz} MHz`,
    "        ---------- RADIATION PATTERNS -----------",
    " ---- ANGLES -----     ----- POWER GAINS -----",
    "  THETA      PHI       VERTC    HORIZ    TOTAL",
    "   0.00   0.00  -999.99  -999.99  -999.99  0.0000  0.00         0.0E+00   0.00  0.0E+00  0.00",
    `  90.00   0.00     1.00  -999.99  ${horizonDb}  0.0000  0.00 LINEAR  1.5E+00  50.00  0.0E+00  0.00`,
    ""
  );
