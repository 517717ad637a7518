export const chromiumOptions = {
  executablePath: process.env.PAINT_ROTATE_CHROMIUM,
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
};
