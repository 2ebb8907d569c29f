const copies = new Map<string, Promise<string>>();
/** Scripts hand over their code under one name, so they take turns. */
let loading: Promise<unknown> = Promise.resolve();

/** From disk, a browser starts no worker from a file, but it does load that file as a script. */
export async function startWorker(address: string): Promise<Worker> {
  if (location.protocol !== "file:") return new Worker(address);
  const copy = copies.get(address) ?? loading.then(() => copyOf(address));
  copies.set(address, copy);
  loading = copy.catch(() => copies.delete(address));
  return new Worker(await copy);
}

async function copyOf(address: string): Promise<string> {
  const code = await new Promise<() => void>((resolve, reject) => {
    Object.assign(self, { schoolmatchTakeWorker: resolve });
    const onerror = (): void => reject(new Error("its script did not load"));
    document.head.append(
      Object.assign(document.createElement("script"), { src: address, onerror }),
    );
  });
  return URL.createObjectURL(new Blob([`(${code})()`], { type: "text/javascript" }));
}
