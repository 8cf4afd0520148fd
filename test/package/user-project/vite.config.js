export default {
  logLevel: 'warn',
  // StrictMode mounts twice only in React's development build.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { chunkSizeWarningLimit: 1000, rolldownOptions: { input: ['index.html', 'react.html', 'layout.html'] } },
};
