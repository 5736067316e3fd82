"use client";

// It imports nothing: Next bundles it apart, and every page would load a second copy of each import.
export default function PageError({ error }: { error: Error }) {
  return (
    <main className="mx-auto max-w-md space-y-3 px-4 py-16 text-center">
      <h1 className="text-xl font-bold">This page stopped working</h1>
      <p className="text-muted wrap-anywhere">
        Your schedule is safe, and a reload usually helps. The cause: {error.message}
      </p>
      <button
        className="bg-accent text-on-accent min-h-11 rounded-xl px-4 text-sm font-semibold"
        onClick={() => location.reload()}
      >
        Reload
      </button>
    </main>
  );
}
