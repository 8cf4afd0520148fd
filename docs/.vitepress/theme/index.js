import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { inBrowser, onContentUpdated } from 'vitepress';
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

/** Scrolls the sidebar, and nothing else, to the page that is open. */
function revealCurrentPage() {
  const sidebar = document.querySelector('.VPSidebar');
  const item = sidebar?.querySelector('.VPSidebarItem.is-active');
  if (!item) return;
  const { top, bottom } = item.getBoundingClientRect();
  const covered = document.querySelector('.VPNavBar').offsetHeight;
  if (top < covered || bottom > innerHeight) sidebar.scrollTop += top - innerHeight / 2;
}

export default {
  extends: DefaultTheme,
  setup() {
    // The sidebar marks the page and opens its group after the content has changed.
    onContentUpdated(() => requestAnimationFrame(revealCurrentPage));
  },
  enhanceApp({ app }) {
    app.component('LiveSample', LiveSample).component('LandingScene', LandingScene);
    if (inBrowser) pinLinks();
  },
};
