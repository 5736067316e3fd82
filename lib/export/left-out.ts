// Stands in for the parts of jsPDF that next.config.ts leaves out of the build.
throw new Error("This part of jsPDF is not in the build. See next.config.ts.");

export {};
