/** From disk, a browser starts no worker from a file, but it does load that file as a script. */
export async function startWorker(address: string): Promise<Worker> {
  if (location.protocol !== "file:") return new Worker(address);
  const code = await new Promise<() => void>((resolve, reject) => {
    Object.assign(self, { schoolmatchTakeWorker: resolve });
    const onerror = (): void => reject(new Error("its script did not load"));
    document.head.append(
      Object.assign(document.createElement("script"), { src: address, onerror }),
    );
  });
  return new Worker(URL.createObjectURL(new Blob([`(${code})()`], { type: "text/javascript" })));
}
