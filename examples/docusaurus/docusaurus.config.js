export default {
  title: 'Kitchen',
  url: 'https://example.com',
  baseUrl: '/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  future: {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}},
  presets: [['classic', {docs: {path: '../vault', routeBasePath: '/'}}]],
  plugins: ['docusaurus-plugin-blocklink'],
  themeConfig: {navbar: {title: 'Kitchen', items: [{to: '/blog', label: 'Blog'}]}}
}
