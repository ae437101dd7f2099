import {expect, test} from "vitest";
import {typeErrors} from "../../tools/site/page-types.js";

const PAGE = `# A page

The step reflects \${echoes.abruptRim.toFixed(2)}, or \${echoes.abruptRum}.

\`\`\`js
const echoes = FileAttachment("data/step-reflections.json").json();
\`\`\`

\`\`\`\`note Inside a block
\`\`\`js
import {surfaceWaveBeta} from "./lib/analytical/slab.js";
const permittivity = view(Inputs.range([1, 10]));
surfaceWaveBeta({permittivity: 2, heightMm: 20, frequencyGhz: 2});
\`\`\`
\`\`\`\`

It is \${permittivity.toFixed(1)}, and again \${echoes.abruptRum}.

\`\`\`figure
id: missing
title: A figure
show: noSuchFigure
---
\`\`\`
`;

test("a misspelt field, option or name fails at its page and line, and so does broken syntax", () => {
  expect(typeErrors({"src/sample.md": PAGE, "src/broken.md": "```js\nconst a = ;\n```\n"})).toEqual([
    expect.stringMatching(/^src\/broken.md: .*SyntaxError/),
    expect.stringMatching(/^src\/sample.md:3: .*'abruptRum' does not exist/),
    expect.stringMatching(/^src\/sample.md:13: .*'frequencyGhz' does not exist/),
    expect.stringMatching(/^src\/sample.md:17: .*'abruptRum' does not exist/),
    expect.stringMatching(/^src\/sample.md:22: .*Cannot find name 'noSuchFigure'/)
  ]);
});
