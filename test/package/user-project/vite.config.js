import { readdirSync } from 'node:fs';

// It builds the pages of the folder that Vite is run in.
export default {
  logLevel: 'warn',
  // StrictMode mounts twice only in React's development build.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: {
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { input: readdirSync('.').filter((file) => file.endsWith('.html')) },
  },
};
