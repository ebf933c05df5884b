// Sends the page's only form, whose button is for a browser without scripts.
document.forms[0].submit();
