declare module 'mdinput/styles.css' {}
declare module 'mdinput/themes/*' {}
