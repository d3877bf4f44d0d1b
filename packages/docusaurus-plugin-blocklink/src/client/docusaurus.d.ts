declare module '@docusaurus/useBrokenLinks' {
  export default function useBrokenLinks(): {collectAnchor(id: string): void}
}
