import './style.css'
import {onContentUpdated} from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import {onMounted} from 'vue'

/** VitePress navigates with `pushState`, which leaves `:target`, and so the highlight, behind. */
function retarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)))
  if (!target || target.matches(':target')) return
  const {state} = history
  const {scrollX, scrollY} = window
  location.replace(location.hash)
  history.replaceState(state, '')
  scrollTo(scrollX, scrollY)
}

export default {
  extends: DefaultTheme,
  setup() {
    onContentUpdated(retarget)
    onMounted(() => addEventListener('hashchange', retarget))
  }
}
