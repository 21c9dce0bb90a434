declare module 'mdinput/styles.css' {}
