// The build puts this in the package's place, so that figures are drawn in the browser's own document.

export const parseHTML = () => ({ document });
