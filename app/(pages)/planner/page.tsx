export { Planner as default } from "@/components/planner/planner";

export const metadata = { title: "Elective planner" };
