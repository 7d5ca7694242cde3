//! A canvas cannot open the on-screen keyboard. So when the user taps a field, the page asks for the text in an HTML
//! dialog, and this module types the answer into the field.

use egui::output::OutputEvent;
use egui::{Context, Event, Key, Modifiers, PlatformOutput, Pos2};

#[derive(Default)]
pub struct TouchTyping {
    /// The text of the field that has the focus.
    text: String,
    stage: TapState,
}

#[derive(Clone, Copy, Default)]
enum TapState {
    #[default]
    Idle,
    /// A number control becomes a text field only in the frame after it is tapped.
    Tapped(Pos2),
    Answered,
}

impl TouchTyping {
    /// Call this after each frame. If the user has just tapped a field, it returns the field's text.
    pub fn question(&mut self, context: &Context, output: &PlatformOutput) -> Option<&str> {
        for info in output.events.iter().map(OutputEvent::widget_info) {
            if let Some(text) = info.current_text_value.clone().or(info.value.map(|number| number.to_string())) {
                self.text = text;
            }
        }
        let tap = context.input(|input| {
            let is_a_finger = input.events.iter().any(|event| matches!(event, Event::Touch { .. }));
            if is_a_finger && input.pointer.any_click() { input.pointer.interact_pos() } else { None }
        });
        match std::mem::replace(&mut self.stage, tap.map_or(TapState::Idle, TapState::Tapped)) {
            TapState::Idle => {}
            TapState::Tapped(place) => {
                let field = context.read_response(context.memory(egui::Memory::focused)?)?;
                return (output.ime.is_some() && field.rect.contains(place)).then_some(&self.text);
            }
            // A number field accepts its value only when it loses the focus.
            TapState::Answered => context.memory_mut(egui::Memory::stop_text_input),
        }
        None
    }

    /// The input events that put `text` in the field. If `text` is `None`, the field is not changed.
    pub fn answer(&mut self, text: Option<String>, is_last: bool) -> Vec<Event> {
        if is_last {
            self.stage = TapState::Answered;
        }
        let press = |key, modifiers| {
            [true, false].map(|pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers })
        };
        let clear = [press(Key::A, Modifiers::COMMAND), press(Key::Backspace, Modifiers::NONE)];
        text.map_or_else(Vec::new, |text| clear.into_iter().flatten().chain([Event::Paste(text)]).collect())
    }
}

#[cfg(test)]
mod tests {
    use egui::{DragValue, PointerButton, RawInput, Rect, TextEdit, TouchDeviceId, TouchId, TouchPhase};

    use super::*;

    #[derive(Default)]
    struct Form {
        context: Context,
        typing: TouchTyping,
        number: f64,
        caption: String,
        /// The positions of the number field, the caption field and a button.
        places: Vec<Rect>,
    }

    impl Form {
        /// Runs one frame with `events`, and then a few frames with no events. Returns the text that the page was asked
        /// to edit.
        fn take(&mut self, mut events: Vec<Event>) -> Vec<String> {
            let frame = |_| {
                let input = RawInput { events: std::mem::take(&mut events), ..RawInput::default() };
                let mut output = self.context.run_ui(input, |ui| {
                    let number = ui.add(DragValue::new(&mut self.number).max_decimals(1).update_while_editing(false));
                    self.places = vec![number.rect, ui.add(TextEdit::multiline(&mut self.caption)).rect];
                    self.places.push(ui.button("Next").rect);
                });
                output.textures_delta.clear();
                self.typing.question(&self.context, &output.platform_output).map(str::to_owned)
            };
            (0..3).filter_map(frame).collect()
        }

        fn click(&mut self, control: usize, is_a_finger: bool) -> Vec<String> {
            let pos = self.places[control].center();
            let halves = [(true, TouchPhase::Start), (false, TouchPhase::End)].map(|(pressed, phase)| {
                let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
                let touch = Event::Touch { device_id: TouchDeviceId(0), id: TouchId(0), phase, pos, force: None };
                let mut events =
                    vec![Event::PointerMoved(pos), Event::PointerButton { pos, button, pressed, modifiers }];
                if is_a_finger {
                    events.push(touch);
                    events.extend((!pressed).then_some(Event::PointerGone));
                }
                self.take(events)
            });
            halves.concat()
        }

        fn answer(&mut self, text: Option<&str>) {
            let events = self.typing.answer(text.map(str::to_owned), true);
            assert!(self.take(events).is_empty());
        }
    }

    #[test]
    fn tapping_a_field_asks_for_its_text_and_types_the_answer() {
        let mut form = Form { number: 1.5, caption: "one\ntwo".to_owned(), ..Form::default() };
        form.take(Vec::new());
        assert_eq!(form.click(0, true), ["1.5"]);
        form.answer(Some("-7"));
        assert_eq!(form.click(1, true), ["one\ntwo"]);
        form.answer(None);
        assert_eq!(form.click(1, true), ["one\ntwo"]);
        form.answer(Some("three\nfour"));
        assert_eq!((form.number.to_string().as_str(), form.caption.as_str()), ("-7", "three\nfour"));
        assert!([form.click(2, true), form.click(1, false), form.click(0, false)].concat().is_empty());
    }
}
