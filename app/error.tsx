"use client";

// It imports nothing: Next bundles it apart, and every page would load a second copy of each import.
export default function PageError({ error }: { error: Error }) {
  return (
    <main className="mx-auto max-w-md space-y-3 px-4 py-16 text-center">
      <h1 className="text-xl font-bold">This page stopped working</h1>
      <p className="text-muted">Your week is safe.</p>
      <button
        className="bg-accent text-on-accent min-h-11 rounded-xl px-4 text-sm font-semibold"
        onClick={() => location.reload()}
      >
        Reload
      </button>
      <details className="text-muted text-sm wrap-anywhere">
        <summary className="py-3">Details</summary>
        {error.message}
      </details>
    </main>
  );
}
