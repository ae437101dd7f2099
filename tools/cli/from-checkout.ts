// `npm run dswa`: npm starts a script in the project's root, but the user's paths start where they typed it.
process.chdir(process.env.INIT_CWD ?? ".");
await import("./main.js");

export {};
