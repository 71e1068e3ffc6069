import { defineConfig } from 'vite';
import { serverRendering } from './server-rendering.ts';

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [serverRendering()],
  build: {
    rolldownOptions: { input: ['index.html', 'rendered.html'] },
    // The main chunk holds CodeMirror and the embedded module.
    chunkSizeWarningLimit: 800,
  },
});
