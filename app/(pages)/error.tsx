"use client";

// Repeated inside this layout, so that the header and the tabs stay when a page fails.
export { default } from "@/app/error";
