from playwright.sync_api import expect

from tests.support.pages import look, sign_in
from tests.support.teaching import follow, press

HEADING = "Sıra;Kayıt;Soyadı;Adı;E-posta;Oda\n"


def test_list_is_read_corrected_and_its_twin_merged(browser, shared_site):
    page = sign_in(browser, shared_site, "instructor")
    main = page.locator("main")
    page.goto("/courses/1/roster/")
    data = f"{HEADING}1;00123;Yılmaz;Ayşe;ayse@example.org;55009876\n".encode("cp1254")
    page.locator("[type=file]").set_input_files({"name": "a.csv", "mimeType": "", "buffer": data})
    press(page, "Preview the changes")
    look(page)
    page.get_by_role("radio", name="Turkish").check()
    page.get_by_label("Oda").select_option("Left out")
    page.get_by_role("combobox", name="Kay").select_option("Student number")
    press(page, "Update the preview")
    expect(main).to_contain_text("Columns left out: Sıra, Oda")
    press(page, "Import")

    follow(page, "Import a roster")
    rows = "1;123;Yılmaz;Ayşe Nur;nur@example.org;55009876\n2;;Yılmaz;Ayşe Nur;twin@example.org;"
    page.get_by_label("Or paste the list").fill(HEADING + rows)
    press(page, "Preview the changes")
    expect(main).to_contain_text("ayse@example.org → nur@example.org")
    look(page)
    press(page, "Import")
    look(page)
    follow(page, "Compare and merge")
    look(page)
    press(page, "Merge")
    expect(page.get_by_role("row", name="Yılmaz")).to_contain_text(["00123"])

    follow(page, "Ayşe Nur Yılmaz", "Correct the name or address")
    page.get_by_label("E-mail address").fill("ayse.nur@example.org")
    look(page)
    press(page, "Save")
    expect(main).to_contain_text("They now sign in as ayse.nur@example.org.")
