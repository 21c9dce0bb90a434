import 'mdinput/element'
