// Preloaded into the server under load, to report what is live.
process.on("message", () => {
  globalThis.gc();
  // Buffers are released a turn after their collection.
  setTimeout(() => {
    globalThis.gc();
    process.send(process.memoryUsage());
  }, 100);
});
