/** The build bundles the named script or style sheet, and gives its text. */
declare module "embed:*" {
  const text: string;
  export default text;
}
