import Twoslash from '@shikijs/vitepress-twoslash/client'
import '@shikijs/vitepress-twoslash/style.css'
import Theme from 'vitepress/theme'
import { defineAsyncComponent } from 'vue'
import './style.css'

export default {
  extends: Theme,
  enhanceApp: ({ app }) => {
    app.use(Twoslash)
    app.component(
      'playground',
      defineAsyncComponent(() => import('../playground/Playground.vue'))
    )
  }
}
