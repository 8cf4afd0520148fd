import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { inBrowser } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import LandingScene from './landing-scene.vue';
import LiveSample from './live-sample.vue';
import './brand.css';
import './pages.css';
import './landing.css';

/** Built pages have relative links. Those of the bar and the sidebar stay when the router goes to another folder. */
function pinLinks() {
  for (const link of document.querySelectorAll('#app a[href^="."]')) {
    link.setAttribute('href', link.pathname + link.search + link.hash);
  }
}

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('LiveSample', LiveSample).component('LandingScene', LandingScene);
    if (inBrowser) pinLinks();
  },
};
