package org.oledgateway.render.widget;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Words;

/** Makes the widgets of one screen from its items. */
public final class Widgets implements Item.Visitor<Widget> {
    private final List<Slot> slots = new ArrayList<>();
    private final StringBuilder foreignLetters = new StringBuilder();

    /** Words that follow each other become one text, and blanks between other widgets are dropped. */
    public List<Widget> of(List<Item> items) {
        List<Widget> widgets = new ArrayList<>();
        for (Item item : items) {
            Widget widget = item.accept(this);
            int last = widgets.size() - 1;
            if (widget instanceof Text next && last >= 0 && widgets.get(last) instanceof Text before) {
                widgets.set(last, before.then(next));
            } else {
                widgets.add(widget);
            }
        }
        for (int i = widgets.size() - 1; i >= 0 && widgets.size() > 1; i--) {
            if (widgets.get(i) instanceof Text text && text.outline().isBlank()) {
                widgets.remove(i);
            }
        }
        return widgets;
    }

    /** One for each item so far, in order. */
    public List<Slot> slots() {
        return slots;
    }

    /** The characters beyond ASCII that the widgets can show. */
    public String foreignLetters() {
        return foreignLetters.toString();
    }

    @Override
    public Widget words(Words words) {
        var phrase = new Phrase(words);
        slots.add(phrase);
        note(phrase.extremes());
        note(words.shorter());
        return new Text(phrase);
    }

    @Override
    public Widget bar(Item.Bar bar) {
        return keep(new Bar(bar));
    }

    @Override
    public Widget trend(Item.Trend trend) {
        return keep(new Trend(trend));
    }

    @Override
    public Widget interactive(Item.Interactive item) {
        if (item.look().shape().isButton()) {
            var button = new Button(item);
            note(List.of(button.label().outline()));
            return keep(button);
        }
        var setting = new SettingValue(item);
        note(setting.phrase().extremes());
        return keep(setting);
    }

    @Override
    public Widget code(Item.Code code) {
        return keep(new QrFigure(code));
    }

    @Override
    public Widget image(Item.Image image) {
        return keep(new ImageFigure(image));
    }

    private <W extends Widget & Slot> Widget keep(W widget) {
        slots.add(widget);
        return widget;
    }

    private void note(List<String> texts) {
        for (String text : texts) {
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) > '~') {
                    foreignLetters.append(text.charAt(i));
                }
            }
        }
    }
}
